@import org.limen.report.figure.TimelineFigure
@import org.limen.report.figure.MethodPositions
@import org.limen.report.words.ReportText
@import org.limen.result.Basis
@param org.limen.report.view.TestView test
<header class="masthead">
  <div>
    <p class="brand">Limen <span>Exercise threshold report</span></p>
    <h1 class="verbatim">${test.title()}</h1>
    <p class="quiet">${test.peak()}</p>
  </div>
  <div class="standing">
    <button type="button" data-print>Print</button>
    <p class="quiet">${test.standing()}<br>Limen is not a medical device</p>
  </div>
</header>
@if(test.finalReading().isPresent())
  !{var reading = test.finalReading().get();}
  <div class="signature">
    <p><strong class="verbatim">${ReportText.confirmation(reading)}.</strong> ${test.readerSettings()}</p>
    @if(!reading.note().isEmpty())
      <p class="verbatim">Note: ${reading.note()}</p>
    @endif
  </div>
@elseif(test.analysis().needsFinalChoice())
  <p class="notice"><strong>${ReportText.NEEDS_CHOICE}</strong> Until then, this report follows Limen's suggestion.</p>
@endif
@if(test.analysis().profile().isPresent())
  <p class="profile verbatim">${ReportText.profileUse(test.analysis().profile().get())}</p>
@endif
@if(test.analysis().basis() == Basis.HEART)
  <p class="notice"><strong>Less certain.</strong> There is no gas exchange in this recording, so these thresholds rest on the heart or oximeter signals alone.</p>
@endif
<div class="answers">
  @for(var answer : test.answers())
    <section class="answer ${answer.kind().key()}">
      <h2><b>${answer.name()}</b> ${answer.title()}</h2>
      <p class="headline ${answer.headline().unit().isEmpty() ? "absent" : ""}"><span class="quiet">${answer.headline().name()}</span> <strong>${answer.headline().value()}</strong> ${answer.headline().unit()}</p>
      @for(String line : answer.lines())
        <p class="quiet">${line}</p>
      @endfor
      @if(!answer.facts().isEmpty())
        <dl>
          @for(var fact : answer.facts())
            <div><dt>${fact.name()}</dt><dd><strong>${fact.value()}</strong> ${fact.unit()} <small>${fact.aside()}</small></dd></div>
          @endfor
        </dl>
      @endif
      @if(!answer.suggestion().isEmpty())
        <p class="suggestion quiet">${answer.suggestion()}</p>
      @endif
    </section>
  @endfor
</div>
@if(test.readings().isPresent())
  @template.report.table(table = test.readings().get(), kind = "readings verbatim")
@endif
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
@if(test.finalReading().isEmpty())
  @template.report.explanation(test = test)
@endif
!{var lactate = test.lactate();}
@if(lactate.isPresent())
  @template.report.lactate(lactate = lactate.get())
@endif
!{var positions = MethodPositions.of(test.analysis());}
@if(!positions.isEmpty())
  @template.figure(figure = positions, shape = "rows")
@endif
@if(test.hasCourse())
  @template.figure(figure = TimelineFigure.withThresholds(test.analysis()), shape = "wide")
@endif
