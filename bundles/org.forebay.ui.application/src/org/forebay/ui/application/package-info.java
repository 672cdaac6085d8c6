/** The stand-alone window around the editor. */
@NonNullByDefault
package org.forebay.ui.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
