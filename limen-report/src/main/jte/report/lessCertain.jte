@import org.limen.result.Basis
@param org.limen.report.view.TestView test
@if(test.analysis().basis() == Basis.HEART)
  <p class="notice"><strong>Less certain.</strong> These thresholds rest on the heart or oximeter signals alone, and not on breathing or blood.</p>
@endif
