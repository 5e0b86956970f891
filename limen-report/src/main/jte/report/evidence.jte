@import org.limen.report.figure.MethodFigures
@param org.limen.report.view.TestView test
!{var figures = MethodFigures.evidence(test.analysis());}
@if(!figures.isEmpty() || (test.finalReading().isPresent() && !test.analysis().explanation().isEmpty()))
  <section class="evidence whole">
    <h2>The evidence behind Limen's suggestion</h2>
    @if(test.finalReading().isPresent())
      <p class="quiet automatic">${test.automaticNote()}</p>
      @template.report.explanation(test = test)
    @endif
    <div class="figures">
      @for(var figure : figures)
        @template.figure(figure = figure)
      @endfor
    </div>
  </section>
@endif
