/** Texts that look like HTML and are not. */
export const prose = [
  'Keep CAC<LTV and growth>churn in every single quarter.',
  'Dear <Company Name>, write to <Address> by <Time>.',
  'a<b and c>d',
  'if a<b then => c, and x<p value = 5>y',
  'a<b and x=1 or c>d',
  'Cut your <time to market> and run an <A/B test>',
  'x <a few> y, <p value>, <table stakes> and <style guide>',
  'AT&T, R&D; P&L; ?a=1&copy=2 &copyright; &notit; &#; &amp',
  'List<String>, <ann@example.com>, <https://example.com/a>, <note:this>, <!important>, <?what>',
  'if p<0.05 and n>30 <!-- then',
  'النمو <التكلفة> و<b الربح>',
]

/** HTML as it is pasted, and the description that it gives. */
export const pasted = {
  '<p>R&amp;D budgets: a founder&rsquo;s guide to spending</p>': 'R&D budgets: a founder’s guide to spending',
  'R&amp;D &#1571;&#x646; &check;&semi; caf&eacute; e&#769; &#150; &#x1F680;': 'R&D أن ✓; café é – 🚀',
  '<table><tr><th>Seed</th><td>Series A</td></tr><tr><td>1</td> <td>2</td></tr></table>':
    'Seed Series A\n1 2',
  'Intro<ul>\n  <li>One<li>Two</ul>End<hr>Next<h2>Head</h2><dl><dt>Term<dd>Sense</dl>':
    'Intro\nOne\nTwo\nEnd\nNext\nHead\nTerm\nSense',
  '<p>One</p>\n\n<p>Two<br><BR clear=all>Three</p>': 'One\n\nTwo\n\nThree',
  'un<b>believ</b>able <img src=x alt=""> <IMG SRC="a>b"/> <input disabled> news': 'unbelievable news',
  "<!DOCTYPE html><html xmlns:o='urn:x'><!--[if gte mso 9]><xml><w:View>Normal</w:View></xml><![endif]--><p class=MsoNormal style='margin:0'><![if !supportLists]>1.<![endif]>&nbsp;<st1:City w:st=\"on\">Paris</st1:City><o:p>&nbsp;</o:p></p>":
    '1.\u00a0Paris',
  '<div _ngcontent-c1 class="x"><span data-v-1a>Go</span> <svg viewBox="0 0 1 1"><g><path d="M0 0"/></g></svg></div>':
    'Go',
  '<Title>Closed</Title> CAC<LTV <em>and</em> <Company Name>': 'Closed\nCAC<LTV and <Company Name>',
  'CAC &lt; LTV &amp;&amp; a&lt;b and c&gt;d': 'CAC < LTV && a<b and c>d',
  '&amp;lt;b&amp;gt;Twice&amp;lt;/b&amp;gt; &lt;script&gt;alert(1)&lt;/script&gt;escaped': 'Twice escaped',
  'a&#7;b&#11;c&#13;&#10;d&#xFFFF;e': 'ab\nc\nde',
}
