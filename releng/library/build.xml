<!-- Lays the engine's bundles out as a Maven repository, with their sources and the API's Javadoc. -->
<project default="repository">
  <property name="group" location="target/repository/org/forebay"/>
  <property name="bundles" location="../../bundles"/>

  <macrodef name="publish">
    <attribute name="bundle"/>
    <sequential>
      <local name="stem"/>
      <property name="stem" value="org.forebay.@{bundle}-${version}"/>
      <copy todir="${group}/org.forebay.@{bundle}/${version}">
        <fileset dir="${bundles}/org.forebay.@{bundle}/target" includes="${stem}.jar ${stem}-sources.jar"/>
      </copy>
      <echo file="${group}/org.forebay.@{bundle}/${version}/${stem}.pom"><![CDATA[<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.forebay</groupId>
  <artifactId>org.forebay.@{bundle}</artifactId>
  <version>${version}</version>
</project>
]]></echo>
    </sequential>
  </macrodef>

  <target name="javadoc">
    <javadoc destdir="target/javadoc" doctitle="Forebay ${version}" windowtitle="Forebay" encoding="UTF-8" charset="UTF-8"
        failonerror="true" useexternalfile="true" additionalparam="-quiet -Xdoclint:reference"
        overview="overview.html">
      <classpath>
        <fileset dir="../org.forebay.product/target/products/forebay-cli/linux/gtk/x86_64/forebay-cli/plugins" includes="*.jar"/>
        <pathelement path="${annotations}"/>
      </classpath>
      <packageset dir="${bundles}/org.forebay.core/src" excludes="**/io **/load **/simulation"/>
      <packageset dir="${bundles}/org.forebay.extension/src" excludes="**/dropins"/>
      <packageset dir="${bundles}/org.forebay.inflow/src"/>
      <packageset dir="${bundles}/org.forebay.model/src" includes="**/check"/>
      <packageset dir="${bundles}/org.forebay.model/src-gen" includes="**/study **/system"/>
      <packageset dir="${bundles}/org.forebay.store/src" includes="**/result"/>
      <packageset dir="${bundles}/org.forebay.sddp/src"/>
      <packageset dir="${bundles}/org.forebay.solver/src"/>
      <packageset dir="${bundles}/org.forebay.study/src" includes="org/forebay/study"/>
      <tag name="generated" enabled="false"/>
      <tag name="model" enabled="false"/>
      <tag name="ordered" enabled="false"/>
    </javadoc>
  </target>

  <target name="repository" depends="javadoc">
    <delete dir="target/repository"/>
    <publish bundle="assets"/>
    <publish bundle="core"/>
    <publish bundle="extension"/>
    <publish bundle="format.newave"/>
    <publish bundle="format.tables"/>
    <publish bundle="inflow"/>
    <publish bundle="method.component"/>
    <publish bundle="method.energy"/>
    <publish bundle="method.lagrangian"/>
    <publish bundle="method.lifted"/>
    <publish bundle="method.sdp"/>
    <publish bundle="model"/>
    <publish bundle="report"/>
    <publish bundle="sddp"/>
    <publish bundle="solver"/>
    <publish bundle="solver.highs"/>
    <publish bundle="solver.highs.linux.x86_64"/>
    <publish bundle="solver.highs.macosx.aarch64"/>
    <publish bundle="solver.highs.win32.x86_64"/>
    <publish bundle="solver.ojalgo"/>
    <publish bundle="solver.simplex"/>
    <publish bundle="store"/>
    <publish bundle="study"/>
    <copy file="forebay.pom" tofile="${group}/forebay/${version}/forebay-${version}.pom">
      <filterset><filter token="version" value="${version}"/></filterset>
    </copy>
    <jar destfile="${group}/forebay/${version}/forebay-${version}-javadoc.jar" basedir="target/javadoc"/>
    <checksum algorithm="SHA-1" fileext=".sha1"><fileset dir="${group}"/></checksum>
  </target>
</project>
