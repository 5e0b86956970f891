@import java.util.Map
@import org.limen.report.page.Templates
@param java.util.List<org.limen.report.figure.Figure> figures
<div class="figures">
  @for(var figure : figures)
    ${Templates.part("figure.jte", Map.of("figure", figure))}
  @endfor
</div>
