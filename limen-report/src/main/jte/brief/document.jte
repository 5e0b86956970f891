@import java.util.List
@import org.limen.report.options.Layout
@import org.limen.report.page.PageAssets
@import org.limen.report.view.TestView
@param String title
@param List<TestView> tests
@param PageAssets.Markup assets
@template.layout(title = title, assets = assets, body = @`
  <button type="button" data-print>Print</button>
  @for(TestView test : tests)
    @if(test.options().layout() == Layout.CLINICAL)
      @template.brief.clinical(test = test)
    @else
      @template.brief.athlete(test = test)
    @endif
  @endfor
`)
