@import org.limen.recording.Channel
<form id="columns" hidden>
  <h2>Say what the columns hold</h2>
  <p class="quiet">Name the time and each signal that Limen did not recognise. The choice is saved beside the file. Reviews that are already confirmed keep their values.</p>
  <div class="preview"><table id="preview"></table></div>
  <button class="primary">Read the file this way</button>
  <button type="button" id="keep-columns">Cancel</button>
</form>
<template id="column-choice">
  <select class="channel">
    <option value="">Not used</option>
    <option value="time">Time</option>
    @for(Channel channel : Channel.values())
      <option value="${channel.shortName()}">${channel.label()}</option>
    @endfor
    <option value="rer">RER</option>
    <option value="phase">Phase</option>
  </select>
  <select class="unit"></select>
</template>
