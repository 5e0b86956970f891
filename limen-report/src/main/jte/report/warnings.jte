@param org.limen.report.view.TestView test
@if(!test.analysis().warnings().isEmpty())
  <section class="notice warnings">
    <h3>${test.finalReading().isPresent() ? "Limen's warnings" : "Check before relying on this"}</h3>
    <ul>
      @for(String warning : test.analysis().warnings())
        <li>${warning}</li>
      @endfor
    </ul>
  </section>
@endif
