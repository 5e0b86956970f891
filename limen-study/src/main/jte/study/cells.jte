@param java.util.List<String> cells
@for(String cell : cells)
  !{int aside = cell.indexOf(" (");}
  @if(aside < 0)
    <td>${cell}</td>
  @else
    <td>${cell.substring(0, aside)} <small>${cell.substring(aside + 1)}</small></td>
  @endif
@endfor
