@param org.limen.report.view.TableView table
@param String kind
<table class="${kind}">
  <thead>
    <tr>
      @for(String column : table.columns())
        <th scope="col">${column}</th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(var row : table.rows())
      <tr>
        <th scope="row">${row.heading()} <small>${row.aside()}</small></th>
        @for(String cell : row.cells())
          <td>${cell}</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
