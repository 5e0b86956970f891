@import org.limen.report.figure.MethodFigures
@param org.limen.report.view.TestView test
!{var figures = MethodFigures.evidence(test.analysis());}
@if(!figures.isEmpty())
  <section class="evidence">
    <h2>The evidence behind the estimate</h2>
    <div class="figures">
      @for(var figure : figures)
        @template.figure(figure = figure)
      @endfor
    </div>
  </section>
@endif
