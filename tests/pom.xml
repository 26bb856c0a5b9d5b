<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.perdure</groupId>
    <artifactId>perdure</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.perdure.testing</module>
    <module>org.perdure.cli.tests</module>
    <module>org.perdure.analysis.tests</module>
    <module>org.perdure.api.tests</module>
    <module>org.perdure.cluster.tests</module>
    <module>org.perdure.contract.tests</module>
    <module>org.perdure.damage.tests</module>
    <module>org.perdure.fe.tests</module>
    <module>org.perdure.fit.tests</module>
    <module>org.perdure.fracture.tests</module>
    <module>org.perdure.io.tests</module>
    <module>org.perdure.launcher.tests</module>
    <module>org.perdure.loads.tests</module>
    <module>org.perdure.maps.tests</module>
    <module>org.perdure.mechanism.creep.tests</module>
    <module>org.perdure.mechanism.creepfatigue.tests</module>
    <module>org.perdure.mechanism.hcf.tests</module>
    <module>org.perdure.mechanism.lcf.tests</module>
    <module>org.perdure.mechanism.lefm.tests</module>
    <module>org.perdure.mechanism.limitstate.tests</module>
    <module>org.perdure.mechanism.resonance.tests</module>
    <module>org.perdure.mechanism.sintap.tests</module>
    <module>org.perdure.mechanism.statics.tests</module>
    <module>org.perdure.mechanism.weldsn.tests</module>
    <module>org.perdure.model.tests</module>
    <module>org.perdure.montecarlo.tests</module>
    <module>org.perdure.numerics.tests</module>
    <module>org.perdure.report.tests</module>
    <module>org.perdure.run.tests</module>
    <module>org.perdure.study.tests</module>
    <module>org.perdure.ui.tests</module>
    <module>analysis</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- A test may reach into bundles of which its host is no friend. -->
          <compilerArgs combine.children="append"><arg>-warn:-discouraged</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -XX:+UseParallelGC</argLine>
          <trimStackTrace>true</trimStackTrace>
          <systemProperties>
            <perdure.root>${perdure.root}</perdure.root>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
