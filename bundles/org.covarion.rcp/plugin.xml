<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.covarion.rcp.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.covarion.rcp.application" name="Covarion">
      <property name="appName" value="Covarion"/>
      <property name="aboutText" value="%about"/>
      <property name="aboutImage" value="platform:/plugin/org.covarion.ui/icons/covarion128.png"/>
      <property name="windowImages" value="platform:/plugin/org.covarion.ui/icons/covarion.png,platform:/plugin/org.covarion.ui/icons/covarion@2x.png,platform:/plugin/org.covarion.ui/icons/covarion128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="openCommand" value="org.covarion.ui.open"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="%progress" class="org.eclipse.ui.ExtensionFactory:progressView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Views" name="%appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="%keys" class="org.eclipse.ui.ExtensionFactory:newKeysPreferencePage"/>
  </extension>
</plugin>
