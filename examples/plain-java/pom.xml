<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>plain-java</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The address of Forebay's Maven repository. Outside its checkout, set it with -Dforebay.repository. -->
    <forebay.repository>${project.baseUri}../../releng/library/target/repository</forebay.repository>
  </properties>

  <repositories>
    <repository>
      <id>forebay</id>
      <url>${forebay.repository}</url>
      <releases><enabled>false</enabled></releases>
      <snapshots><updatePolicy>always</updatePolicy></snapshots>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.forebay</groupId>
      <artifactId>forebay</artifactId>
      <version>1.3.0-SNAPSHOT</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>compile exec:exec</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-cp</argument>
            <classpath/>
            <argument>org.example.plain.OneLake</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
