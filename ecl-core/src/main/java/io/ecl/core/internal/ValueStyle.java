package io.ecl.core.internal;

import org.immutables.value.Value;

/** Keeps the classes that Immutables generates out of the API. */
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE)
@Value.Style(visibility = Value.Style.ImplementationVisibility.PACKAGE, overshadowImplementation = true, jdkOnly = true)
public @interface ValueStyle {}
