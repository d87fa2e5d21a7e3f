<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.nuleak</groupId>
    <artifactId>nuleak-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>nuleak-mesh</artifactId>
  <name>nuleak-mesh</name>
  <description>Mesh refinement, time stepping, threads, MPI, grid output and checkpoints.</description>

  <dependencies>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <!-- What jhdf needs, named here so that module-info.java can require it. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <!-- What the row programs of nuleak-core need. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nuleak</groupId>
      <artifactId>nuleak-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
