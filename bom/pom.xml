<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this sets the versions of nuleak and of nothing else. -->
  <groupId>org.nuleak</groupId>
  <artifactId>nuleak-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>nuleak-bom</name>
  <description>The versions of all nuleak modules, to import into dependencyManagement.</description>
  <inceptionYear>2026</inceptionYear>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The nuleak developers</name>
    </developer>
  </developers>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-eos</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-con2prim</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-leakage</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-tov</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-equilibria</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-mesh</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-hydro</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-spacetime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-radiation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nuleak</groupId>
        <artifactId>nuleak-simulation</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
