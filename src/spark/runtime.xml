<?xml version="1.0" encoding="UTF-8"?>
<!--
  Collects Spark's own jars in target/spark-home, for the launcher and the local cluster. It stands
  apart from pom.xml so that Spark and beamhop each keep the library versions they were built with.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.beamhop</groupId>
  <artifactId>beamhop-spark-runtime</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <!-- The same version as in the spark profile of pom.xml. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>dependency:copy-dependencies</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <includeScope>runtime</includeScope>
          <outputDirectory>${project.basedir}/../../target/spark-home/jars</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
