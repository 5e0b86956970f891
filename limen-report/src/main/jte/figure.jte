@import org.limen.report.figure.Figure
@param Figure figure
@param String shape = ""
<figure class="figure ${shape}" data-figure="${figure.id()}">
  <h4>${figure.title()}</h4>
  @if(figure.isEmpty())
    <div class="canvas unrecorded">Not recorded</div>
  @else
    <div class="canvas"></div>
    <script type="application/json">$unsafe{figure.json()}</script>
  @endif
  @if(!figure.caption().isEmpty())
    <figcaption>${figure.caption()}</figcaption>
  @endif
</figure>
