@param java.util.List<org.limen.report.view.ResultCard> cards
<div class="cards">
  @for(var card : cards)
    <section class="card ${card.kind()}">
      <h3><b>${card.name()}</b> ${card.title()}</h3>
      <p class="headline ${card.headline().unit().isEmpty() ? "absent" : ""}"><span class="quiet">${card.headline().name()}</span> <strong>${card.headline().value()}</strong> ${card.headline().unit()}</p>
      @for(String line : card.lines())
        <p class="quiet">${line}</p>
      @endfor
    </section>
  @endfor
</div>
