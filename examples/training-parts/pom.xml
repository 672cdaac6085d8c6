<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>org.example.trainingparts</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- The address of Forebay's update site. Outside its checkout, set it with -Dforebay.site. -->
    <forebay.site>${project.baseUri}../../releng/org.forebay.site/target/repository</forebay.site>
  </properties>

  <repositories>
    <repository>
      <id>forebay</id>
      <layout>p2</layout>
      <url>${forebay.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
