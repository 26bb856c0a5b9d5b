<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perdure</groupId>
    <artifactId>tests</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.perdure.cli.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>Perdure whole-product tests</name>

  <!-- The tests start the built product. -->
  <dependencies>
    <dependency><groupId>org.perdure</groupId><artifactId>org.perdure.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>installed</excludedGroups>
            </configuration>
          </execution>
          <!-- Each of these classes keeps one core busy. They run last, two at a time, when the other test bundles are done. -->
          <execution>
            <id>installed</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <groups>installed</groups>
              <systemProperties>
                <junit.jupiter.execution.parallel.enabled>true</junit.jupiter.execution.parallel.enabled>
                <junit.jupiter.execution.parallel.mode.classes.default>concurrent</junit.jupiter.execution.parallel.mode.classes.default>
                <junit.jupiter.execution.parallel.config.strategy>fixed</junit.jupiter.execution.parallel.config.strategy>
                <junit.jupiter.execution.parallel.config.fixed.parallelism>2</junit.jupiter.execution.parallel.config.fixed.parallelism>
                <junit.jupiter.execution.parallel.config.fixed.max-pool-size>2</junit.jupiter.execution.parallel.config.fixed.max-pool-size>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
