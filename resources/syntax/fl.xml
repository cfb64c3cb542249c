<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<!-- The three lists together are the keywords of model/syntax/lexer.cpp; a test keeps them so. -->
<language name="FL" section="Other" version="3" kateversion="5.62" extensions="*.fl" mimetype="text/x-formalex">
  <highlighting>
    <list name="headings">
      <item>regulation</item>
      <item>called</item>
      <item>chapter</item>
      <item>are</item>
      <item>article</item>
    </list>
    <list name="modalities">
      <item>o</item>
      <item>f</item>
      <item>oe</item>
      <item>p</item>
      <item>pp</item>
      <item>n</item>
      <item>obligatory</item>
      <item>forbidden</item>
      <item>permitted</item>
    </list>
    <list name="keywords">
      <item>a</item>
      <item>accept</item>
      <item>assumption</item>
      <item>reject</item>
      <item>action</item>
      <item>actions</item>
      <item>ago</item>
      <item>allow</item>
      <item>always</item>
      <item>amount</item>
      <item>and</item>
      <item>apply</item>
      <item>as</item>
      <item>at</item>
      <item>autosync</item>
      <item>because</item>
      <item>belongsto</item>
      <item>by</item>
      <item>case</item>
      <item>constant</item>
      <item>counter</item>
      <item>cover</item>
      <item>day</item>
      <item>days</item>
      <item>decreases</item>
      <item>defined</item>
      <item>delimited</item>
      <item>disallow</item>
      <item>disjoint</item>
      <item>does</item>
      <item>eventually</item>
      <item>every</item>
      <item>exception</item>
      <item>exists</item>
      <item>fact</item>
      <item>facts</item>
      <item>false</item>
      <item>fixed</item>
      <item>for</item>
      <item>forall</item>
      <item>from</item>
      <item>given</item>
      <item>global</item>
      <item>happening</item>
      <item>hour</item>
      <item>hours</item>
      <item>if</item>
      <item>iff</item>
      <item>impedes</item>
      <item>impersonal</item>
      <item>implies</item>
      <item>in</item>
      <item>increases</item>
      <item>inf</item>
      <item>infinite</item>
      <item>init</item>
      <item>inside</item>
      <item>interval</item>
      <item>is</item>
      <item>ishappening</item>
      <item>justhappened</item>
      <item>kind</item>
      <item>last</item>
      <item>lasts</item>
      <item>least</item>
      <item>local</item>
      <item>macro</item>
      <item>max</item>
      <item>min</item>
      <item>minute</item>
      <item>minutes</item>
      <item>month</item>
      <item>months</item>
      <item>more</item>
      <item>most</item>
      <item>not</item>
      <item>occurred</item>
      <item>occurrences</item>
      <item>occurs</item>
      <item>of</item>
      <item>one</item>
      <item>only</item>
      <item>opposite</item>
      <item>or</item>
      <item>output</item>
      <item>over</item>
      <item>pending</item><item>reworded</item>
      <item>performable</item>
      <item>prevails</item>
      <item>provided</item>
      <item>provisions</item>
      <item>reaching</item>
      <item>repaired</item>
      <item>repeatedly</item>
      <item>requires</item>
      <item>resets</item>
      <item>rest</item>
      <item>results</item>
      <item>roles</item>
      <item>same</item>
      <item>scope</item>
      <item>second</item>
      <item>seconds</item>
      <item>sets</item>
      <item>synchronizes</item>
      <item>tag</item>
      <item>temporal</item>
      <item>than</item>
      <item>that</item>
      <item>the</item>
      <item>throughout</item>
      <item>time</item>
      <item>timer</item>
      <item>times</item>
      <item>timing</item>
      <item>to</item>
      <item>true</item>
      <item>unless</item>
      <item>unreviewed</item>
      <item>until</item>
      <item>value</item>
      <item>values</item>
      <item>week</item>
      <item>weeks</item>
      <item>with</item>
      <item>within</item>
      <item>working</item>
      <item>year</item>
      <item>years</item>
    </list>
    <contexts>
      <context name="FL" attribute="Name" lineEndContext="#stay">
        <RegExpr column="0" String="&gt;.*" attribute="Legal Text"/>
        <RegExpr column="0" String="(regulation|chapter|article)(?![\w:])(?![^&quot;]*\s(prevails? over|do(es)? not apply if)\s)[^&quot;“„«/#]*" insensitive="true" attribute="Heading"/>
        <RegExpr String="//.*" attribute="Comment"/>
        <RegExpr String="[&quot;“„«](\\.|[^&quot;”“»\\])*[&quot;”“»]?" attribute="String"/>
        <RegExpr column="0" String="[\p{L}\p{N}_]+(?=\s*:)" attribute="Label"/>
        <RegExpr String="#(Background|Clauses)\b" insensitive="true" attribute="Heading"/>
        <RegExpr String="(oe?|f|pp?|n|(not\s+)?obligatory|forbidden|permitted)(?=\s*\()" insensitive="true" attribute="Modality"/>
        <!-- A word with a capital, such as Output, is far more likely a name than a keyword. -->
        <RegExpr String="\p{Lu}[\p{L}\p{N}_]*\p{Ll}(?![\p{L}\p{N}_])" attribute="Name"/>
        <RegExpr String="(?&lt;=_|interval )[\p{L}\p{N}_]+" attribute="Name"/>
        <keyword String="keywords" attribute="Keyword"/>
        <RegExpr String="\d+(\.\d+)?(?![\p{L}\p{N}_])" attribute="Number"/>
        <RegExpr String="(&lt;&gt;|\[\]|[◇□])_?|&lt;?-&gt;|[!&amp;|=&lt;&gt;¬∧∨→↔≠≤≥⊤⊥#?*×]" attribute="Operator"/>
        <RegExpr String="[\p{L}\p{N}_]+" attribute="Name"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Name" defStyleNum="dsNormal" spellChecking="false"/>
      <itemData name="Legal Text" defStyleNum="dsComment" italic="false"/>
      <itemData name="Heading" defStyleNum="dsDataType" bold="true" spellChecking="false"/>
      <itemData name="Label" defStyleNum="dsKeyword" spellChecking="false"/>
      <itemData name="Modality" defStyleNum="dsDataType" bold="true" spellChecking="false"/>
      <itemData name="Keyword" defStyleNum="dsDataType" spellChecking="false"/>
      <itemData name="Operator" defStyleNum="dsDataType" spellChecking="false"/>
      <itemData name="Number" defStyleNum="dsDecVal" spellChecking="false"/>
      <itemData name="String" defStyleNum="dsOthers"/>
      <itemData name="Comment" defStyleNum="dsComment" italic="true"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments>
      <comment name="singleLine" start="//"/>
    </comments>
    <keywords casesensitive="false"/>
  </general>
</language>
