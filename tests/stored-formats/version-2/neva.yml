neva: 0.41.0
