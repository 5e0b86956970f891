@param String title
@param org.limen.report.view.TableView table
@param String kind
@param java.util.List<String> notes
@if(!table.rows().isEmpty())
  <section>
    <h2>${title}</h2>
    @template.report.table(table = table, kind = kind)
    <p class="note">${String.join(" ", notes)}</p>
  </section>
@endif
