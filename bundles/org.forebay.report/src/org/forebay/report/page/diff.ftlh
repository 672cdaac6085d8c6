<#include "parts.ftlh">
<@frame difference.title sectionsJson>
<header>
  <p class="brand">Forebay comparison of two runs</p>
  <h1>${difference.title}</h1>
  <p>${difference.scenarios}</p>
</header>
<nav>
  <a href="#inputs">Inputs</a>
  <a href="#effects">Effects</a>
  <#list difference.sections as section><a href="#${section.id}">${section.title}</a></#list>
</nav>
<main>
  <section>
    <#list difference.warnings as warning><p class="warning" role="alert">${warning}</p></#list>
    <p class="verdict">${difference.verdict}</p>
    <@table difference.runs/>
  </section>
  <section id="inputs">
    <h2>What differs in the inputs</h2>
    <#if difference.inputs.table.rows?has_content><@table difference.inputs.table/></#if>
    <#if difference.inputs.remark?has_content><p>${difference.inputs.remark}</p></#if>
  </section>
  <section id="effects">
    <h2>What that does</h2>
    <p>The expected cost is the one in each run's own report. The other figures are means over the scenarios and the horizon's hours.</p>
    <@table difference.effects/>
    <#if difference.shifts.rows?has_content>
    <h3>The plants and units that move most</h3>
    <@table difference.shifts/>
    </#if>
  </section>
  <noscript><section><p>The charts need JavaScript.</p></section></noscript>
  <#list difference.sections as section>
  <section id="${section.id}">
    <@charts section/>
  </section>
  </#list>
</main>
</@frame>
