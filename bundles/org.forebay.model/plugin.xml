<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<!--
-->

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated forebay -->
      <package
            uri="urn:forebay:system"
            class="org.forebay.model.system.SystemPackage"
            genModel="model/forebay.genmodel"/>
   </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated forebay -->
      <package
            uri="urn:forebay:study"
            class="org.forebay.model.study.StudyPackage"
            genModel="model/forebay.genmodel"/>
   </extension>

</plugin>
