@import org.limen.recording.Channel
<form id="columns" hidden>
  <h2>Say what the columns hold</h2>
  <p class="quiet">Name the time and each signal that Limen did not recognise. Give a unit, such as l/min, if the file does not. The choice is saved beside the file.</p>
  <div class="preview"><table id="preview" class="verbatim"></table></div>
  <button class="primary">Read the file this way</button>
</form>
<template id="column-choice">
  <select>
    <option value="">(as recognised)</option>
    <option value="time">Time</option>
    @for(Channel channel : Channel.values())
      <option value="${channel.shortName()}">${channel.label()}</option>
    @endfor
    <option value="phase">Phase</option>
  </select>
  <input placeholder="Unit" maxlength="20">
</template>
