neva: 0.31.0
