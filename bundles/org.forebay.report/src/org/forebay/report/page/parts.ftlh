<#macro table data highlight="">
<div class="scroll"><table>
  <thead><tr><#list data.header as cell><th<#if cell?index gte data.labels> class="figure"</#if>>${cell}</th></#list></tr></thead>
  <tbody>
  <#list data.rows as row>
    <tr<#if row[0] == highlight> class="best"</#if>><#list row as cell><td<#if cell?index gte data.labels> class="figure"</#if>>${cell}</td></#list></tr>
  </#list>
  </tbody>
</table></div>
</#macro>
<#macro picker kind label names>
<#if names?size gt 1><label>${label} <select data-kind="${kind}"><#list names as name><option value="${name?index?c}">${name}</option></#list></select></label></#if>
</#macro>
<#macro frame title json>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>${title} – Forebay</title>
<style><#include "report.css" parse=false></style>
</head>
<body>
<#nested>
<footer>Made by Forebay. Charts are drawn by Apache ECharts.</footer>
<script type="application/json" id="sections">${json?no_esc}</script>
<script><#include "echarts.common.min.js" parse=false></script>
<script><#include "report.js" parse=false></script>
</body>
</html>
</#macro>
<#macro charts section>
    <div class="heading">
      <h2>${section.title}</h2>
      <@picker "item" section.itemKind section.items()/>
      <@picker "method" "Method" section.methods()/>
    </div>
    <p>${section.introduction}</p>
    <div class="charts"></div>
</#macro>
