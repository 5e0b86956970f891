@param org.limen.study.page.CaptionedTable captioned
@param String kind = ""
<div class="scroll ${kind}">
  <table class="numbers">
    <thead>
      <tr>
        @for(String column : captioned.table().columns())
          <th scope="col">${column}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(var row : captioned.table().rows())
        @if(row.cells().isEmpty())
          <tr class="block"><th scope="rowgroup" colspan="${captioned.table().columns().size()}">${row.heading()}</th></tr>
        @else
          <tr class="${row.heading().isEmpty() ? "minor" : "major"}">
            <th scope="row" class="verbatim">${row.heading()}${row.aside()}</th>
            @template.study.cells(cells = row.cells())
          </tr>
        @endif
      @endfor
    </tbody>
  </table>
</div>
<p class="note">${captioned.note()}</p>
