@import java.util.List
@import org.limen.report.page.PageAssets
@import org.limen.report.view.TestView
@param String title
@param List<TestView> tests
@param PageAssets.Markup assets
@template.layout(title = title, assets = assets, body = @`
  @if(tests.size() > 1)
    <nav class="sheet contents">
      <h2>${title}</h2>
      <ol>
        @for(int i = 0; i < tests.size(); i++)
          <li><a class="verbatim" href="#test-${i + 1}">${tests.get(i).person().name()}</a></li>
        @endfor
      </ol>
    </nav>
  @endif
  @for(int i = 0; i < tests.size(); i++)
    <article class="sheet" id="test-${i + 1}">
      @template.report.answer(test = tests.get(i))
      @template.report.comparison(test = tests.get(i))
      @template.report.panels(test = tests.get(i))
      @template.report.summary(summary = tests.get(i).summary())
      @template.report.evidence(test = tests.get(i))
      @template.report.methods(test = tests.get(i))
      @template.report.provenance(test = tests.get(i))
      @template.disclaimer()
    </article>
  @endfor
`)
