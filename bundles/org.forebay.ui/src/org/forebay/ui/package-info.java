/** The editor's entry points: what a workbench or an application calls. */
@NonNullByDefault
package org.forebay.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
