// Windows' header, for a system that lacks it. A template may include it, but cannot use the console.
