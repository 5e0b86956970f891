@param java.util.List<org.limen.report.study.Exhibit> panels
@param String readings
@for(var panel : panels)
  <template data-title="${panel.title()}" data-readings="${readings}">
    @template.study.exhibit(exhibit = panel, kind = "summed")
  </template>
@endfor
