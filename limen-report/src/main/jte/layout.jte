@import gg.jte.Content
@import org.limen.report.page.PageAssets
@param String title
@param PageAssets.Markup assets
@param Content body
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} – Limen</title>
<link rel="icon" href="data:,">
$unsafe{assets.styles()}
</head>
<body>
<noscript><p class="notice">The figures need JavaScript, which this browser has switched off.</p></noscript>
${body}
$unsafe{assets.scripts()}
</body>
</html>
