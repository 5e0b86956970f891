@param org.limen.report.options.Letterhead letterhead
@if(!letterhead.name().isEmpty() || !letterhead.logo().isEmpty())
  <div class="letterhead verbatim">
    @if(!letterhead.logo().isEmpty())
      <img src="${letterhead.logo()}" alt="">
    @endif
    <p>${letterhead.name()}</p>
  </div>
@endif
