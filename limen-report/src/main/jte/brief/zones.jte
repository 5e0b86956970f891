@param org.limen.report.athlete.AthleteView athlete
<section>
  @if(!athlete.zones().lines().isEmpty())
    <table class="zones">
      <thead>
        <tr>
          <th scope="col">Zone</th>
          @for(String heading : athlete.zones().headings())
            <th scope="col">${heading}</th>
          @endfor
          <th scope="col">What it is for, and how it feels</th>
        </tr>
      </thead>
      <tbody>
        @for(var line : athlete.zones().lines())
          <tr class="${line.colour()}">
            <th scope="row">${line.name()}</th>
            @for(String limits : line.limits())
              <td class="limits">${limits}</td>
            @endfor
            <td>${line.purpose()} <span class="quiet">${line.feel()}</span></td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @if(!athlete.missingZones().isEmpty())
    <p class="notice"><strong>${athlete.missingZones()}</strong></p>
  @endif
  <p class="note">${String.join(" ", athlete.zoneNotes())}</p>
</section>
