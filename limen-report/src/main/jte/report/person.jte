@param org.limen.report.view.PersonView person
@if(!person.facts().isEmpty())
  <dl class="person verbatim">
    @for(var fact : person.facts())
      <div><dt>${fact.name()}</dt><dd>${fact.value()} <small>${fact.aside()}</small></dd></div>
    @endfor
  </dl>
@endif
