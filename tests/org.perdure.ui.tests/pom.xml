<?xml version="1.0" encoding="UTF-8"?>
<!-- The tests start the product's own workbench, and so need all that its feature holds. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perdure</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.perdure.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- The tests start the built product. -->
  <dependencies>
    <dependency><groupId>org.perdure</groupId><artifactId>org.perdure.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.perdure.workbench.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.perdure.platform.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <systemProperties>
            <eclipse.product>org.perdure.ui.product</eclipse.product>
            <java.awt.headless>true</java.awt.headless>
          </systemProperties>
          <environmentVariables>
            <GDK_BACKEND>x11</GDK_BACKEND>
            <GTK_OVERLAY_SCROLLING>0</GTK_OVERLAY_SCROLLING>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
