// Package fault describes a panic or a runtime.Goexit in code that a program has plugged in.
package fault

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

const maxFrames = 32

// Describe gives the cause and the stack. Call it from a deferred function: cause is what recover
// returned, and so nil after Goexit. The text is one line, as a problem's message must be, and has
// no addresses or goroutine numbers, so that it is the same in every run.
func Describe(cause any) string {
	what := "runtime.Goexit was called"
	if cause != nil {
		what = fmt.Sprint("panic: ", cause)
	}
	return what + "; stack: " + strings.Join(stack(), " < ")
}

// stack returns the calls that led to the fault, the innermost first.
func stack() []string {
	var counters [maxFrames]uintptr
	const own = 4 // Callers, stack, Describe and the deferred function
	frames := runtime.CallersFrames(counters[:runtime.Callers(own, counters[:])])
	var calls []string
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if !strings.HasPrefix(frame.Function, "runtime.") {
			function, file := path.Base(frame.Function), path.Base(frame.File)
			calls = append(calls, fmt.Sprintf("%s (%s:%d)", function, file, frame.Line))
		}
	}
	return calls
}
