@param java.util.List<org.limen.study.page.CaptionedTable> panels
@param String readings
@for(var panel : panels)
  <template data-title="${panel.title()}" data-readings="${readings}">
    @template.study.table(captioned = panel, kind = "summed")
  </template>
@endfor
