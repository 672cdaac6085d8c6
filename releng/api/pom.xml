<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.forebay</groupId>
    <artifactId>org.forebay.parent</artifactId>
    <version>1.3.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.forebay.api.check</artifactId>
  <packaging>pom</packaging>
  <description>Fails the build where the exported packages of the last release have lost or changed anything, and where an API type is not in types.txt.</description>
  <properties>
    <bundles>${forebay.root}/bundles/org.forebay</bundles>
    <suffix>${project.version}.jar</suffix>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>types</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <exec executable="${java.home}/bin/java" dir="${forebay.root}" resultproperty="status" outputproperty="said">
                  <arg value="releng/api/ApiTypes.java"/>
                </exec>
                <fail message="${said}">
                  <condition><not><equals arg1="${status}" arg2="0"/></not></condition>
                </fail>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>
            <configurationFile><path>${project.basedir}/forebay-1.2.0-api.jar</path></configurationFile>
          </oldVersions>
          <newVersions>
            <configurationFile><path>${bundles}.core/target/org.forebay.core-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.extension/target/org.forebay.extension-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.inflow/target/org.forebay.inflow-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.model/target/org.forebay.model-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.model.edit/target/org.forebay.model.edit-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.store/target/org.forebay.store-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.sddp/target/org.forebay.sddp-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.solver/target/org.forebay.solver-${suffix}</path></configurationFile>
            <configurationFile><path>${bundles}.study/target/org.forebay.study-${suffix}</path></configurationFile>
          </newVersions>
          <parameter>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <ignoreMissingClasses>true</ignoreMissingClasses>
                        <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <!-- The members of a package-private interface are marked public, but nobody outside can name them. -->
            <excludes>
              <exclude>org.forebay.sddp.Item*</exclude>
            </excludes>

          </parameter>
        </configuration>
        <executions>
          <execution>
            <id>binary</id>
            <phase>verify</phase>
            <goals><goal>cmp</goal></goals>
          </execution>
          <!-- A new abstract method breaks those who implement an interface. Only EMF implements the model's. -->
          <execution>
            <id>source</id>
            <phase>verify</phase>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <parameter>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <excludes>
                  <exclude>org.forebay.model.study</exclude>
                                    <exclude>org.forebay.model.system</exclude>
                  <exclude>org.forebay.sddp.Item*</exclude>

                </excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
