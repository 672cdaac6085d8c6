/** Tests of the editor in the real workbench, through its widgets. */
@NonNullByDefault
package org.forebay.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
