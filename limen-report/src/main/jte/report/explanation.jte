@param org.limen.report.view.TestView test
@if(!test.analysis().explanation().isEmpty())
  <div class="explanation">
    @for(String reason : test.analysis().explanation())
      <p>${reason}</p>
    @endfor
  </div>
@endif
