@import org.limen.report.figure.NinePanels
@param org.limen.report.view.TestView test
!{var panels = NinePanels.of(test.analysis());}
@if(!panels.isEmpty())
  <section class="whole">
    <h2>Wasserman's nine panels</h2>
    <p class="quiet">${test.panelCaption()}</p>
    <div class="figures nine">
      @for(var panel : panels)
        @template.figure(figure = panel, shape = "third")
      @endfor
    </div>
  </section>
@endif
