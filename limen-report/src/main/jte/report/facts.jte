@param java.util.List<org.limen.report.view.NamedValue> facts
@param String kind
<table class="${kind}">
  <tbody>
    @for(var fact : facts)
      <tr>
        <th scope="row">${fact.name()}</th>
        <td>${fact.value()} <span class="quiet">${fact.unit()}</span> <small>${fact.aside()}</small></td>
      </tr>
    @endfor
  </tbody>
</table>
