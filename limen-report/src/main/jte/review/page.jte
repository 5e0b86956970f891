@import org.limen.recording.ThresholdKind
@import org.limen.report.words.Words
@param org.limen.report.page.PageAssets.Markup assets
@template.layout(title = "Review", assets = assets, body = @`
<header class="bar">
  <p class="brand">Limen <span>Review</span></p>
  <button type="button" data-add>Add files…</button>
  <input id="picker" type="file" multiple hidden>
  <label>Reader <input id="reader" maxlength="80" size="16" placeholder="Your name" autocomplete="off"></label>
  <label title="Hide Limen's answer and every other reader's"><input id="blind" type="checkbox"> Read blind</label>
  <span class="downloads">
    Download
    <button type="button" id="report" disabled>Report</button>
    <button type="button" data-download="results.xlsx">Results (Excel)</button>
    <button type="button" data-download="results.csv">CSV</button>
    <button type="button" data-download="study.html">Study page</button>
  </span>
  <button type="button" id="show-keys" aria-keyshortcuts="?">Keys</button>
</header>

<nav class="tests" aria-label="Tests">
  <p id="tally" class="quiet"></p>
  <select id="filter" aria-label="Show">
    <option value="">All tests</option>
    <option value="suggested doubtful unread changed pending">Still to confirm</option>
    <option value="doubtful changed">Doubtful or changed</option>
    <option value="confirmed">Confirmed</option>
    <option value="unreadable">Unreadable</option>
  </select>
  <ul id="tests"></ul>
  <p class="quiet">Limen supports a qualified reader and is not a medical device.</p>
</nav>

<main>
  <div id="message" class="notice" role="alert" hidden></div>

  <section id="welcome" class="welcome">
    <div>
      <h1>Drop exercise tests here</h1>
      <p>One file or many, as the cart, oximeter or ECG wrote them.</p>
      <p><button type="button" class="primary" data-add>Choose files…</button> <button type="button" id="example" title="Adds a simulated test to the folder">Try an example</button></p>
      <p id="pick-hint" hidden>Or pick a test from the list.</p>
      <p class="quiet">Nothing leaves this computer. Copies of dropped files, and your reviews, are kept in<br><span id="folder" class="verbatim"></span></p>
    </div>
  </section>

  <section id="unreadable" class="unreadable" hidden>
    <h1 id="refused-name" class="verbatim"></h1>
    <p class="notice"><strong>Limen cannot read this file.</strong> <span id="refusal" class="verbatim"></span></p>
    @template.review.columns()
  </section>

  <section id="workspace" class="workspace" hidden>
    <div class="desk">
      @template.review.toolbar()
      <div id="timeline" class="canvas timeline"></div>
      <div id="plots" class="plots"></div>
      <p id="key" class="key quiet"><i class="band"></i> Limen's estimate and 95% interval <i class="tick"></i> a method <i class="tick reader"></i> another reader, or the file's mark</p>
    </div>
    <aside class="panel" aria-label="Thresholds">
      <div class="findings">
        <h1 id="title" class="verbatim"></h1>
        @for(ThresholdKind kind : ThresholdKind.values())
          <section id="${kind.key()}" class="card ${kind.key()}">
            <h2>${kind.name()} <span class="state"></span></h2>
            <select aria-label="Outcome of ${kind.name()}">
              <option value="" hidden>Choose…</option>
              <option value="found">Found</option>
              <option value="indeterminate">Indeterminate</option>
              <option value="not_reached">Not reached</option>
            </select>
            <p class="headline"></p>
            <p class="values"></p>
            <input type="range" aria-label="Time of ${kind.name()}, ${Words.threshold(kind)}">
            <p class="suggestion quiet"></p>
          </section>
        @endfor
        <div id="remarks" class="remarks"></div>
        <button type="button" id="pick-columns" class="link">Signal missing or wrong? Pick columns…</button>
      </div>
      <div class="sign-off">
        <input id="note" maxlength="2000" placeholder="Note (optional)" aria-label="Note" autocomplete="off">
        <p id="verdict" role="status"></p>
        <button type="button" id="confirm" class="primary" aria-keyshortcuts="Control+Enter">Confirm</button>
        <button type="button" id="next" aria-keyshortcuts="N">Next test</button>
      </div>
    </aside>
  </section>
</main>
@template.review.keys()
`)
