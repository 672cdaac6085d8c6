<#include "parts.ftlh">
<@frame title sectionsJson>
<header>
  <p class="brand">Forebay operation study</p>
  <h1>${title}</h1>
  <p>${system}. Simulated on the true model over ${scenarios}.</p>
</header>
<nav>
  <a href="#methods">Methods</a>
  <#list sections as section><a href="#${section.id}">${section.title}</a></#list>
  <a href="#risk">Deficit risk and violations</a>
</nav>
<main>
  <section>
    <#list warnings as warning><p class="warning" role="alert">${warning}</p></#list>
    <div class="cards">
      <#list cards as card><div><span>${card.label}</span><strong>${card.value}</strong><span>${card.detail}</span></div></#list>
    </div>
    <#list verdict as sentence><p class="verdict">${sentence}</p></#list>
  </section>
  <section id="methods">
    <h2>Methods</h2>
    <p>Costs are discounted<#if currency?has_content>, in ${currency}</#if>. A ± is a 95 % confidence interval; between methods it comes from the differences scenario by scenario. A certified gap is the most that a better policy could save, at 95 % confidence, given the highest valid bound of this run.</p>
    <@table methods best/>
    <#if ranking?size gt 1>
    <h3>Cost over the cheapest policy</h3>
    <div class="ranking">
      <#list ranking as rank>
      <span>${rank.method}</span>
      <span class="track"><i style="width:${rank.bar?c}%;background:${rank.colour}"></i><#if rank.high gt rank.low><b style="left:${rank.low?c}%;width:${(rank.high - rank.low)?c}%"></b></#if></span>
      <span>${rank.text}</span>
      </#list>
    </div>
    </#if>
    <h3>How training ended</h3>
    <dl>
      <#list remarks as remark><dt>${remark.method}</dt><dd>${remark.name}. ${remark.sentences?join(" ")}</dd></#list>
    </dl>
  </section>
  <noscript><section><p>The charts need JavaScript. Their figures are in the files beside this page.</p></section></noscript>
  <#list sections as section>
  <section id="${section.id}">
    <@charts section/>
    <#if section.id == "production" && grids.rows?has_content>
    <h3>Error of the reference grid</h3>
    <p>Against the plant's own production function, over all volumes and flows. The typical error is the root mean square.</p>
    <@table grids/>
    </#if>
  </section>
  </#list>
  <section id="risk">
    <h2>Deficit risk and violations</h2>
    <p>The probability that some demand goes unserved, and the water by which soft limits are missed. A range in brackets is a 95 % confidence interval.</p>
    <@table risks/>
    <h3>The cost's tail and its parts</h3>
    <@table costs/>
    <#if penalties.rows?has_content>
    <h3>Largest penalties</h3>
    <@table penalties/>
    </#if>
    <#if violations.rows?has_content>
    <h3>Largest violations in water</h3>
    <@table violations/>
    <#if unlistedViolations gt 0><p>${unlistedViolations} smaller ones are in each method's simulation/violations.csv.</p></#if>
    <#elseif !penalties.rows?has_content>
    <p>No scenario misses a soft limit or a constraint, or needs added water.</p>
    </#if>
  </section>
</main>
</@frame>
