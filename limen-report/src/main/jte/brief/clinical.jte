@import org.limen.report.clinical.ClinicalView
@import org.limen.report.figure.NinePanels
@import org.limen.report.figure.TimelineFigure
@param org.limen.report.view.TestView test
!{var clinical = new ClinicalView(test);}
!{var panels = NinePanels.of(test.analysis());}
!{var lactate = test.lactate();}
@template.brief.page(test = test, number = 1, pages = 2, body = @`
  <h1>${panels.isEmpty() ? "Exercise test" : "Cardiopulmonary exercise test"}</h1>
  @template.report.person(person = test.person())
  @template.report.standing(test = test)
  @template.report.lessCertain(test = test)
  @template.brief.cards(cards = clinical.cards(test.answers()))
  @template.report.warnings(test = test)
  <section>
    <h2>From rest to peak</h2>
    @template.report.table(table = clinical.values(), kind = "numbers values")
    <p class="note">${String.join(" ", clinical.predictions())}</p>
  </section>
  @if(!clinical.cutOffs().rows().isEmpty())
    <section>
      <h2>Beside published cut-offs</h2>
      @template.report.table(table = clinical.cutOffs(), kind = "cut-offs")
      <p class="note">${String.join(" ", clinical.cautions())}</p>
    </section>
  @endif
  <div class="sign"><p>Name</p><p>Date</p><p>Signature</p></div>
`)
@template.brief.page(test = test, number = 2, pages = 2, body = @`
  @if(!panels.isEmpty())
    <section class="fill">
      <h2>Wasserman's nine panels</h2>
      <div class="nine">
        @for(var panel : panels)
          @template.figure(figure = panel)
        @endfor
      </div>
      <p class="note">${test.panelCaption()}</p>
    </section>
  @elseif(lactate.isPresent())
    @template.figure(figure = lactate.get().figure(), shape = "fill")
    @template.report.table(table = lactate.get().stages(), kind = "numbers")
  @else
    @template.figure(figure = TimelineFigure.withThresholds(test.analysis()), shape = "fill")
  @endif
  @template.report.comparison(test = test)
  <div>
    @template.brief.origin(test = test)
    <p class="note">${clinical.sources()}</p>
  </div>
`)
