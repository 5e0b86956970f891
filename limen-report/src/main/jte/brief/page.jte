@import org.limen.analysis.Version
@param org.limen.report.view.TestView test
@param int number
@param int pages
@param gg.jte.Content body
<article class="page">
  <header class="running">
    @template.report.letterhead(letterhead = test.options().letterhead())
    <p class="verbatim"><strong>${test.person().identity()}</strong><br>${test.person().date()} · Page ${number} of ${pages}</p>
  </header>
  <div class="body">${body}</div>
  <footer>
    <span>Limen ${Version.number()} supports a qualified reader and is not a medical device.</span>
    <span>${test.standing()}</span>
  </footer>
</article>
