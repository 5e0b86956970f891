@import org.limen.result.Basis
@param org.limen.report.view.TestView test
@if(test.analysis().basis() == Basis.HEART)
  <p class="notice"><strong>Less certain.</strong> There is no gas exchange in this recording, so these thresholds rest on the heart or oximeter signals alone.</p>
@endif
